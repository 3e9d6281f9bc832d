import { ApiKeysController } from './api-keys.controller.js';
import { AuthController } from './auth.controller.js';
import { BrowserSessionController } from './browser-session.controller.js';
import { UsersController } from './users.controller.js';

export const IDENTITY_CONTROLLERS = [
  AuthController,
  BrowserSessionController,
  UsersController,
  ApiKeysController,
];
