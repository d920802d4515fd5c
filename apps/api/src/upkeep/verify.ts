import {
  BlobStore,
  FileRegistry,
  type Settings,
  type Verification,
  verifyFiles,
} from '@app/platform';
import { withCore } from '../with-core';
import { assertStoreExists } from './existing-store';

export async function verify(settings: Settings): Promise<Verification> {
  assertStoreExists(settings);
  return withCore(settings, (app) => verifyFiles(app.get(FileRegistry), app.get(BlobStore)));
}
