import { STATUS_CODES, type IncomingMessage, type Server } from 'node:http';
import type { Duplex } from 'node:stream';
import { WebSocketServer } from 'ws';
import { restResponse, type Answer } from './replies';
import type { Subscribers } from './subscribers';

/** As much of a request as a subscription needs. */
export type Head = Pick<IncomingMessage, 'method' | 'url' | 'headers'>;

export interface Doorkeeper {
  hasLogin(head: Head): boolean;
  onAnswer(head: Head, answer: Answer): void;
}

export const isSoapSubscription = ({ method, url, headers }: Head): boolean =>
  method === 'POST' && url === '/services' && /#Subscribe"?$/.test(String(headers.soapaction));

/** The two ways to subscribe: a websocket, and the older SOAP call whose own connection then carries the events. */
export class SubscriptionRoutes {
  private readonly soapSockets = new WeakSet<Duplex>();
  private readonly websockets = new WebSocketServer({
    noServer: true,
    clientTracking: false,
    // Clients have nothing to say on it.
    maxPayload: 4096,
  });

  constructor(
    private readonly subscribers: Subscribers,
    private readonly doorkeeper: Doorkeeper,
  ) {}

  attach(server: Server): void {
    server.on('upgrade', (request, socket, rest) => this.takeWebsocket(request, socket, rest));
    server.on('clientError', (error, socket) => this.takeUnparsed(error, socket));
  }

  takeSoap(head: Head, socket: Duplex): void {
    if (!this.admits(head, socket)) return;
    this.soapSockets.add(socket);
    let start = 'HTTP/1.1 200 OK';
    const send = (xml: string): void => {
      socket.write(`${start}\r\nContent-Type: text/xml\r\nContent-Length: ${Buffer.byteLength(xml)}\r\n\r\n${xml}`);
      start = 'POST reuse HTTP/1.1';
    };
    const leave = this.subscribers.add(
      { send, backlog: () => socket.writableLength, drop: () => socket.destroy() },
      (response) => ({
        's:Envelope': { '@xmlns:s': 'http://www.w3.org/2003/05/soap-envelope', 's:Body': response },
      }),
    );
    socket.on('close', leave);
  }

  private takeWebsocket(request: IncomingMessage, socket: Duplex, rest: Buffer): void {
    socket.on('error', () => socket.destroy());
    if (!this.admits(request, socket, websocketFault(request))) return;
    this.websockets.handleUpgrade(request, socket, rest, (websocket) => {
      const leave = this.subscribers.add(
        { send: (xml) => websocket.send(xml), backlog: () => websocket.bufferedAmount, drop: () => socket.destroy() },
        (response) => response,
      );
      websocket.on('close', leave).on('error', leave);
    });
  }

  /** PyISY ends the lines of its SOAP call with a bare line feed, which Node's parser refuses. */
  private takeUnparsed(error: Error & { code?: string; rawPacket?: Buffer }, socket: Duplex): void {
    if (this.soapSockets.has(socket)) {
      // The parser still waits for the request to end. Anything else is the client leaving.
      if (error.code !== 'ERR_HTTP_REQUEST_TIMEOUT') socket.destroy();
      return;
    }
    const head = readHead(error.rawPacket?.toString('latin1') ?? '');
    if (isSoapSubscription(head)) this.takeSoap(head, socket);
    else refuse(socket, error.code === 'HPE_HEADER_OVERFLOW' ? 431 : 400);
  }

  private admits(head: Head, socket: Duplex, fault?: Answer): boolean {
    const answer = !this.doorkeeper.hasLogin(head)
      ? restResponse(401, 'Wrong user name or password')
      : (fault ?? (this.subscribers.isFull ? restResponse(503, 'There are too many subscribers') : restResponse(200)));
    if (answer.status !== 200) refuse(socket, answer.status);
    this.doorkeeper.onAnswer(head, answer);
    return answer.status === 200;
  }
}

function websocketFault({ url = '', headers: { origin = '', host } }: Head): Answer | undefined {
  if (!/^\/rest\/subscribe\/?(\?|$)/.test(url)) return restResponse(404, 'The websocket is at /rest/subscribe');
  // A browser adds a remembered login to any page's websocket, and lets that page read it.
  const isForeignPage = /^(https?:|null$)/.test(origin) && origin !== `http://${host}`;
  return isForeignPage ? restResponse(403, 'Another site’s page may not subscribe') : undefined;
}

function readHead(packet: string): Head {
  const [start = '', ...lines] = packet.split(/\r?\n\r?\n/, 1)[0]!.split(/\r?\n/);
  const [method, url] = start.split(' ');
  const fields = lines.map((line) => /^([^:]*):?(.*)$/s.exec(line)!);
  const headers = Object.fromEntries(fields.map(([, name = '', value = '']) => [name.toLowerCase(), value.trim()]));
  return { method, url, headers };
}

function refuse(socket: Duplex, status: number): void {
  const challenge = status === 401 ? 'WWW-Authenticate: Basic realm="Virtual ISY"\r\n' : '';
  const reply = `HTTP/1.1 ${status} ${STATUS_CODES[status]}\r\n${challenge}Connection: close\r\nContent-Length: 0\r\n\r\n`;
  if (socket.writable) socket.end(reply, () => socket.destroy());
  else socket.destroy();
}
