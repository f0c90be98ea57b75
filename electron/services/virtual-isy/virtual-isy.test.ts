import { expect, it } from 'vitest';
import { download, fetchAs, virtualIsy } from '../testing/servers';

const post = (login, route: string, body = 'a = 1') => fetchAs(login, route, { method: 'POST', body });

it('asks for its login on every route', async () => {
  const login = await virtualIsy();
  const anonymous = await fetch(`${login.url}/rest/profiles/ns/0/files`);
  expect([anonymous.status, anonymous.headers.get('www-authenticate')]).toEqual([401, 'Basic realm="Virtual ISY"']);
  expect((await post({ ...login, user: 'guest' }, '/rest/ns/profile/1/upload/nls/a.txt')).status).toBe(401);
  expect(await download(login, 1, 'nls/a.txt')).toBeUndefined();
});

it('stores, replaces and lists files, each slot apart', async () => {
  const login = await virtualIsy();
  const list = async (slot: number) => (await fetchAs(login, `/rest/profiles/ns/${slot}/files`)).text();
  await post(login, '/rest/ns/profile/25/upload/nls/a%26b.txt');
  const reply = await post(login, '/rest/ns/profile/25/upload/nls/a%26b.txt', 'a = 2');

  expect(await reply.text()).toContain('<RestResponse succeeded="true"><status>200</status></RestResponse>');
  expect(await download(login, 25, 'nls/a%26b.txt')).toBe('a = 2');
  expect(await list(0)).toContain(
    '<profiles><profile family="10" id="25"><files dir="nls"><file name="a&amp;b.txt"/></files></profile></profiles>',
  );
  expect(await list(25)).toBe(await list(0));
  expect(await list(1)).toMatch(/<profiles\/>|<profiles><\/profiles>/);
});

it.each([
  ['0/upload/nls/a.txt', 404],
  ['26/upload/nls/a.txt', 404],
  ['1/upload/scripts/a.txt', 404],
  ['1/upload/version.txt', 404],
  ['1/upload/nls/..%2Fa.txt', 400],
  ['1/upload/nls/%zz', 400],
])('refuses an upload to %s', async (route, status) => {
  expect((await post(await virtualIsy(), `/rest/ns/profile/${route}`)).status).toBe(status);
});
