import { randomUUID } from 'node:crypto';
import { hasLogin, listen } from '../http/listen';

// A whole REST node server for the Dimmer starter: one lamp. It speaks to the ISY only over HTTP, as yours would.

interface Login {
  url: string;
  user: string;
  password: string;
}

export interface ExampleServer {
  /** `url` is its base URL. */
  login: Login;
  close(): Promise<void>;
}

type Work = () => Promise<unknown>;

const BASE = '/dimmer';
const LEVEL_STEP = 10;

export async function startExampleServer(
  isy: Login,
  slot: number,
  files: readonly { path: string; text: string }[],
): Promise<ExampleServer> {
  const address = `n${String(slot).padStart(3, '0')}_lamp`;
  const lamp = { level: 0, fade: 0.5 };

  async function tell(path: string, body?: string): Promise<boolean> {
    const headers = { Authorization: `Basic ${Buffer.from(`${isy.user}:${isy.password}`).toString('base64')}` };
    const reply = await fetch(`${isy.url}/rest/ns/${slot}${path}`, {
      method: body === undefined ? 'GET' : 'POST',
      headers,
      body,
    });
    await reply.arrayBuffer();
    return reply.ok;
  }

  async function reportAll(): Promise<void> {
    for (const status of [`ST/${lamp.level}/percent`, `RR/${lamp.fade}/58`, 'ERR/0/2'])
      await tell(`/nodes/${address}/report/status/${status}`);
  }

  async function addNodes(): Promise<void> {
    // The ISY refuses a node that it has already, which is fine.
    await tell(`/nodes/${address}/add/dimmer?primary=${address}&name=${encodeURIComponent('Example Lamp')}`);
    await reportAll();
  }

  async function install(): Promise<void> {
    await tell('/profile/remove');
    for (const { path, text } of files) if (path.includes('/')) await tell(`/profile/upload/${path}`, text);
    await tell('/profile/reload');
  }

  async function setLevel(level: number): Promise<void> {
    lamp.level = Math.max(0, Math.min(100, level));
    await tell(`/nodes/${address}/report/status/ST/${lamp.level}/percent`);
  }

  async function setFade(seconds: number): Promise<void> {
    lamp.fade = seconds;
    await tell(`/nodes/${address}/report/status/RR/${seconds}/58`);
  }

  function commandWork(command: string | undefined, value: string | undefined): Work | undefined {
    if (value !== undefined && Number.isNaN(Number(value))) return undefined;
    if (command === 'DON') return () => setLevel(Number(value ?? 100));
    if (command === 'DOF') return () => setLevel(0);
    if (command === 'BRT') return () => setLevel(lamp.level + LEVEL_STEP);
    if (command === 'DIM') return () => setLevel(lamp.level - LEVEL_STEP);
    if (command === 'RR') return () => setFade(Number(value ?? 0));
    return command === 'QUERY' ? reportAll : undefined;
  }

  function workFor([first, second, action, command, value]: string[]): Work | undefined {
    if (first === 'install') return install;
    if (first === 'add' && second === 'nodes') return addNodes;
    if (first !== 'nodes') return undefined;
    // Reports let a node server keep its own list of nodes; this one keeps none.
    if (action === 'report') return async () => {};
    if (second !== address && second !== '0') return undefined;
    if (action === 'query' || action === 'status') return reportAll;
    return action === 'cmd' ? commandWork(command, value) : undefined;
  }

  const login = { user: 'example', password: randomUUID() };
  const server = await listen({ port: 0 }, async (request, response) => {
    const { pathname, searchParams } = new URL(request.url ?? '', 'http://127.0.0.1');
    const work = pathname.startsWith(`${BASE}/`) ? workFor(pathname.slice(BASE.length + 1).split('/')) : undefined;
    const status = !hasLogin(request, login) ? 401 : work ? 200 : 404;
    // The reply goes out at once. The work follows, and the report on the request comes last.
    response.writeHead(status).end();
    if (status !== 200) return;
    const result = await work!().then(
      () => 'success',
      () => 'fail',
    );
    const requestId = searchParams.get('requestId');
    if (requestId) await tell(`/report/request/${encodeURIComponent(requestId)}/${result}`);
  });
  return { login: { ...login, url: server.origin + BASE }, close: server.close };
}
