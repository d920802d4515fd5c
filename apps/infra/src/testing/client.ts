const KEY = 'a-key-for-this-test-only';
export const API_KEYS = `press:${KEY}:admin`;

export function form(fields) {
  const body = new FormData();
  for (const [name, value] of Object.entries(fields)) body.set(name, value);
  return body;
}

/** Each call throws unless it gets the status that is named, or else a success. */
export function clientOf({ url }) {
  const send = async (method, path, { body, headers, status } = {}, triesLeft = 5) => {
    const isJson = body && !(body instanceof FormData);
    const answer = await fetch(url + path, {
      method,
      headers: {
        authorization: `Bearer ${KEY}`,
        ...(isJson && { 'content-type': 'application/json' }),
        ...headers,
      },
      body: isJson ? JSON.stringify(body) : body,
    });
    const bytes = Buffer.from(await answer.arrayBuffer());
    // On a busy machine an emulator can be slower than the service will wait.
    if (answer.status === 503 && triesLeft > 0)
      return send(method, path, { body, headers, status }, triesLeft - 1);
    if (status ? answer.status !== status : !answer.ok) {
      throw new Error(`${method} ${path} answered ${answer.status}: ${bytes}`);
    }
    return answer.headers.get('content-type')?.includes('json') ? JSON.parse(bytes) : bytes;
  };
  const get = (path) => send('GET', path);
  const ended = async ({ publishingRecordId }, wanted = 'SUCCESSFUL') => {
    const answer = await get(`/publishing-status/${publishingRecordId}?wait=30`);
    const end = answer.publishingStatusHistory.at(-1);
    if (end.status !== wanted) throw new Error(`Not ${wanted}: ${end.statusMessage}`);
    return end;
  };
  const publish = async (...request) => ended(await send(...request));
  return { send, get, ended, publish };
}
