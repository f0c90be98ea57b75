import { execFileSync } from 'node:child_process';
import { X509Certificate } from 'node:crypto';
import { once } from 'node:events';
import { connect } from 'node:net';
import { createServer } from 'node:tls';
import which from 'which';

export const hasOpenssl = Boolean(which.sync('openssl', { nothrow: true }));

function selfSigned() {
  const command = 'req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -subj /CN=controller -keyout -';
  const pem = execFileSync('openssl', command.split(' '), { stdio: ['ignore', 'pipe', 'ignore'] });
  return { key: pem, cert: pem, sha256: new X509Certificate(pem).fingerprint256 };
}

/** Puts a self-signed certificate in front of a loopback server, and counts the bytes that get through. */
export async function tlsFront(url: string, options = {}) {
  const identity = selfSigned();
  const server = createServer({ ...identity, ...options }, (outer) => {
    const inner = connect(Number(new URL(url).port), '127.0.0.1');
    outer.on('data', (chunk) => (front.received += chunk.length));
    for (const socket of [inner, outer])
      socket.on('error', () => {}).on('close', () => [inner, outer].forEach((each) => each.end()));
    outer.pipe(inner).pipe(outer);
  });
  await once(server.listen(0, '127.0.0.1').unref(), 'listening');
  const front = {
    url: `https://127.0.0.1:${server.address().port}`,
    sha256: identity.sha256,
    received: 0,
    renew: () => server.setSecureContext(selfSigned()),
    close: () => void server.close(),
  };
  return front;
}
