import { execFileSync } from 'node:child_process';
import { createHmac, hash } from 'node:crypto';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { request as forward } from 'node:http';
import { createServer } from 'node:https';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { CLUSTER_URL } from './cluster';

/**
 * The test node has no security plugin, so this puts TLS and a check of each request before it.
 * `admits` gives true, false, or a status to answer with.
 */
export async function guardedCluster(admits) {
  const folder = mkdtempSync(join(tmpdir(), 'kps-tls-'));
  const [keyFile, caFile] = [join(folder, 'key.pem'), join(folder, 'certificate.pem')];
  const options =
    'req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -subj /CN=test -addext subjectAltName=IP:127.0.0.1';
  execFileSync('openssl', [...options.split(' '), '-keyout', keyFile, '-out', caFile], {
    stdio: 'ignore',
  });
  const tls = { key: readFileSync(keyFile), cert: readFileSync(caFile) };
  const server = createServer(tls, async (request, response) => {
    const body = await buffer(request);
    const verdict = admits(request, body);
    if (verdict !== true) return void response.writeHead(verdict || 401).end();
    const { method, headers, url } = request;
    forward(CLUSTER_URL + url, { method, headers, agent: false }, (answer) =>
      answer.pipe(response.writeHead(answer.statusCode, answer.headers)),
    ).end(body);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    env: {
      OPENSEARCH_URL: `https://127.0.0.1:${server.address().port}`,
      OPENSEARCH_CA_FILE: caFile,
    },
    close() {
      server.close().closeAllConnections();
      rmSync(folder, { recursive: true });
    },
  };
}

/** Signature Version 4, worked out from its specification and not by the client's own library. */
export function isSignedForOpenSearch({ method, url, headers }, body) {
  const [, scope, names, signature] =
    /Credential=\w+\/(\d+\/us-east-1\/es\/aws4_request), ?SignedHeaders=(\S+), ?Signature=(\w+)/.exec(
      headers.authorization,
    ) ?? [];
  if (!scope) return false;
  const [path, query = ''] = url.split('?');
  const canonical = [
    method,
    path,
    query.split('&').sort().join('&'),
    ...names.split(';').map((name) => `${name}:${headers[name]}`),
    '',
    names,
    hash('sha256', body),
  ].join('\n');
  const signed = ['AWS4-HMAC-SHA256', headers['x-amz-date'], scope, hash('sha256', canonical)].join(
    '\n',
  );
  let key = Buffer.from(`AWS4${process.env.AWS_SECRET_ACCESS_KEY}`);
  for (const part of [...scope.split('/'), signed])
    key = createHmac('sha256', key).update(part).digest();
  return key.toString('hex') === signature;
}
