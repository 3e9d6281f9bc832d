import type { ApiKeyState } from '../../../domain/identity/api-key.js';
import type { Page, ValidPageRequest } from '../../paging.js';

export type ListedApiKey = Omit<ApiKeyState, 'tokenHash' | 'revoked'>;

export abstract class ApiKeysReadModel {
  /** Those that are not revoked, oldest first. */
  abstract list(page: ValidPageRequest): Promise<Page<ListedApiKey>>;
}
