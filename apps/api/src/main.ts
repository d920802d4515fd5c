import { describeError, loadEnvironment, readSettings } from '@app/platform';
import { serve } from './serve';

// The entry for Nest's own tools, such as `nest start --watch`. Users run `kps serve`.
serve(readSettings(loadEnvironment())).catch((error: unknown) => {
  console.error(describeError(error));
  process.exit(1);
});
