/** The way to the services: Electron's preload bridge, or a WebSocket in a browser. */
import type { Bridge, RequestMessage, ServiceMessage } from '../../main/api.ts';
import { renewAddress } from './renewal.ts';

declare global {
  interface Window {
    readonly zeno?: Bridge;
  }
}

/** The connection has ended, or could not be made because no server answers, or another one than before. */
export type Loss = 'closed' | 'unreachable' | 'foreign';

export interface ChannelListener {
  message(message: ServiceMessage): void;
  closed(loss: Loss): void;
}

export type Send = (message: RequestMessage) => void;
export type OpenChannel = (listener: ChannelListener) => Send;

export function openChannel(listener: ChannelListener): Send {
  const bridge = window.zeno;
  if (!bridge) return openSocket(listener);
  bridge.onMessage((message) => listener.message(message));
  return (message) => bridge.send(message);
}

function openSocket(listener: ChannelListener): Send {
  const early: string[] = [];
  let send = (text: string): void => void early.push(text);
  void renewAddress().then((loss) => {
    if (loss !== null) return listener.closed(loss);
    // The page's path holds the server's token, so a relative address carries it too.
    const address = new URL('socket', location.href);
    address.protocol = 'ws:';
    const socket = new WebSocket(address);
    socket.onopen = () => {
      send = (text) => socket.send(text);
      early.splice(0).forEach(send);
    };
    socket.onmessage = (event: MessageEvent<string>) =>
      listener.message(JSON.parse(event.data) as ServiceMessage);
    socket.onclose = () => listener.closed('closed');
  });
  return (message) => send(JSON.stringify(message));
}
