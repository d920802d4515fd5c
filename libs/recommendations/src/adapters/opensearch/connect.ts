import { readFileSync } from 'node:fs';
import type { Settings } from '@app/platform';
import { defaultProvider } from '@aws-sdk/credential-provider-node';
import { Client, type ClientOptions } from '@opensearch-project/opensearch';
import { AwsSigv4Signer } from '@opensearch-project/opensearch/aws-v3';

export type ClusterSettings = NonNullable<Settings['openSearch']>;

/** Opens no connection yet. The cluster's certificate is always checked. */
export function connect(settings: ClusterSettings): Client {
  return new Client({
    node: settings.url,
    ssl: settings.caFile ? { ca: readAuthority(settings.caFile) } : undefined,
    ...authenticationOf(settings),
  });
}

function authenticationOf({ auth, username, password = '' }: ClusterSettings): ClientOptions {
  if (auth === 'basic') return username ? { auth: { username, password } } : {};
  const region = process.env.AWS_REGION ?? process.env.AWS_DEFAULT_REGION;
  if (!region) throw new Error('OPENSEARCH_AUTH=aws needs AWS_REGION');
  return AwsSigv4Signer({ region, service: 'es', getCredentials: defaultProvider() });
}

function readAuthority(path: string): Buffer {
  try {
    return readFileSync(path);
  } catch (error) {
    throw new Error(`OPENSEARCH_CA_FILE cannot be read: ${path}`, { cause: error });
  }
}
