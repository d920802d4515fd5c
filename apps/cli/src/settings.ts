import type { Limits, Settings } from '@app/platform';
// Not through the index, which would load Nest for commands that have no use for it.
import {
  loadEnvironment,
  readLimits,
  readPrintFontFolders,
  readSettings,
} from '../../../libs/platform/src/settings/read-settings';

export function serviceSettings(): Settings {
  // The SDK's notice is about releases later than the locked one, and would break the JSON log.
  process.env.AWS_SDK_JS_NODE_VERSION_SUPPORT_WARNING_DISABLED ??= 'true';
  return readSettings(loadEnvironment());
}

export function conversionLimits(): Limits {
  return readLimits(loadEnvironment());
}

export function printFontFolders(): string[] {
  return readPrintFontFolders(loadEnvironment());
}

export function connectionDefaults(): { url: string; key?: string } {
  const { KPS_URL, KPS_KEY, PORT } = loadEnvironment();
  return { url: KPS_URL || `http://127.0.0.1:${PORT || 3000}`, key: KPS_KEY || undefined };
}
