import { constants } from 'node:crypto';
import { once } from 'node:events';
import { isIP } from 'node:net';
import { connect, type ConnectionOptions, type TLSSocket } from 'node:tls';
import { Failure } from '../../../shared/basics/result';
import type { Certificate } from '../../../shared/host/controller';

export interface TlsChoices {
  /** The SHA-256 of the only certificate to accept. Without it, the certificate must verify in the usual way. */
  pin?: string;
  legacyTls?: boolean;
}

export class Untrusted extends Failure {
  constructor(
    host: string,
    readonly certificate: Certificate,
  ) {
    const cause = certificate.changed ? 'is not the one that was trusted' : 'is not trusted yet';
    super(
      'untrusted',
      `The certificate of ${host} ${cause}, so nothing was sent. Its SHA-256 is ${certificate.sha256}.`,
    );
  }
}

const LEGACY: ConnectionOptions = {
  minVersion: 'TLSv1',
  // Electron's BoringSSL has no security levels, and refuses the word.
  ciphers: process.versions.electron ? 'ALL' : 'DEFAULT@SECLEVEL=0',
  secureOptions: constants.SSL_OP_LEGACY_SERVER_CONNECT,
};

/** A fingerprint as people paste it, in the form that certificates are shown in. */
export function readFingerprint(text: string): string {
  const digits = text.replace(/^\s*sha-?256[^:=]*[:=]|[\s:]/gi, '').toUpperCase();
  if (!/^[\dA-F]{64}$/.test(digits))
    throw new Failure('bad-request', 'A SHA-256 fingerprint has 64 hexadecimal digits.');
  return digits.match(/../g)!.join(':');
}

/** `ready` resolves only once the certificate has been accepted; nothing may be written before. */
export function connectSecurely(
  { host, port }: { host: string; port: number },
  { pin, legacyTls }: TlsChoices,
): { socket: TLSSocket; ready: Promise<void> } {
  // Node still verifies the chain and the name, and leaves the verdict in `authorized`. Letting the handshake finish is
  // the only way to see a self-signed certificate.
  const socket = connect({
    host,
    port,
    servername: isIP(host) ? undefined : host,
    rejectUnauthorized: false,
    ...(legacyTls && LEGACY),
  });
  const ready = once(socket, 'secureConnect').then(() => {
    const { fingerprint256: sha256, subject, valid_to: validTo } = socket.getPeerCertificate();
    if (pin === undefined ? socket.authorized : pin === sha256) return;
    throw new Untrusted(`${host}:${port}`, {
      sha256,
      subject: String(subject?.CN ?? ''),
      validTo,
      changed: pin !== undefined,
    });
  });
  return { socket, ready };
}
