import { VirtualIsy } from '../electron/services/virtual-isy/virtual-isy';
import { oneLine } from '../shared/text/words';

interface SimulateOptions {
  port?: number;
  host?: string;
  user: string;
  log?: boolean;
}

/** Returns once the server listens; the server then keeps the process alive. */
export async function runSimulate({ port, host, user, log = process.stdout.isTTY }: SimulateOptions): Promise<number> {
  const given = process.env.ISY_PASSWORD;
  const isy = new VirtualIsy({
    user,
    password: given,
    onAnswer: ({ method, url }, { status, note }) =>
      log && console.log(oneLine(`${status} ${method} ${url}${note ? `  ${note}` : ''}`)),
  });
  await isy.listen(port, host);
  const password = given === undefined ? isy.login.password : '(from ISY_PASSWORD)';
  console.log(`Virtual ISY, slots 1 to ${isy.slots.size}: ${isy.login.url}\nUser: ${user}\nPassword: ${password}`);
  return 0;
}
