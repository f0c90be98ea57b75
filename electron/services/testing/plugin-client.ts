import { once } from 'node:events';
import { connect } from 'node:tls';
import { generate, parser } from 'mqtt-packet';

/** A plugin without an interface, which can say what no interface would. `init` is the value of PG3INIT. */
export async function connectPlugin(init: string, password?: string) {
  const { uuid, profileNum, token, mqttHost, mqttPort } = JSON.parse(atob(init));
  const id = `${uuid}_${profileNum}`;
  // As both interfaces do: the certificate is made for the run.
  const socket = connect({ host: mqttHost, port: mqttPort, rejectUnauthorized: false }).on('error', () => {});
  const packets = parser();
  const received = [];
  socket.on('data', (bytes) => packets.parse(bytes));
  packets.on('packet', (packet) => packet.cmd === 'publish' && received.push(JSON.parse(packet.payload.toString())));
  socket.write(generate({ cmd: 'connect', clientId: id, username: id, password: Buffer.from(password ?? token) }));
  const [{ returnCode }] = await once(packets, 'packet');

  const packet = (channel: string, message: object | string) =>
    generate({
      cmd: 'publish',
      topic: `udi/pg3/ns/${channel}/${id}`,
      payload: typeof message === 'string' ? message : JSON.stringify(message),
      qos: 0,
      dup: false,
      retain: false,
    });
  const send = (channel: string, message: object | string) => socket.write(packet(channel, message));
  /** Sends a message, and gives the body of the reply that has its key. */
  async function ask(channel: string, message: object) {
    const [key] = Object.keys(message);
    const start = received.length;
    const reply = () => received.slice(start).find((each) => key in each);
    send(channel, message);
    while (!reply()) await once(packets, 'packet');
    return reply()[key];
  }
  return {
    isAccepted: returnCode === 0,
    socket,
    received,
    packet,
    send,
    ask,
    /** Resolves once all that was sent has been dealt with. */
    sync: () => ask('system', { getNsInfo: {} }),
  };
}
