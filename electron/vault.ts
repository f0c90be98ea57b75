import { safeStorage } from 'electron';
import type { Vault } from './services/settings/connections';

// Newer Electrons are replacing the synchronous calls, and older ones have no others.
const isAsync = 'encryptStringAsync' in safeStorage;

export const vault: Vault = {
  async protects() {
    if (!(isAsync ? await safeStorage.isAsyncEncryptionAvailable() : safeStorage.isEncryptionAvailable())) return false;
    // Without a keyring, Linux encrypts with a key that everyone knows.
    return process.platform !== 'linux' || /^(gnome|kwallet)/.test(safeStorage.getSelectedStorageBackend?.() ?? '');
  },

  async seal(password) {
    return (isAsync ? await safeStorage.encryptStringAsync(password) : safeStorage.encryptString(password)).toString(
      'base64',
    );
  },

  async unseal(sealed) {
    const bytes = Buffer.from(sealed, 'base64');
    return isAsync ? (await safeStorage.decryptStringAsync(bytes)).result : safeStorage.decryptString(bytes);
  },
};
