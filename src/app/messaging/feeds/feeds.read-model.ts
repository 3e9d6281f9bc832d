export abstract class FeedsReadModel {
  abstract ownerUuid(tokenHash: string): Promise<string | undefined>;
}
