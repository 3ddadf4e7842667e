/** The way to the services: Electron's preload bridge, or a WebSocket in a browser. */
import type { Bridge, RequestMessage, ServiceMessage } from '../../main/api.ts';

declare global {
  interface Window {
    readonly zeno?: Bridge;
  }
}

export interface ChannelListener {
  message(message: ServiceMessage): void;
  closed(): void;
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
  // The page's path holds the server's token, so a relative address carries it too.
  const address = new URL('socket', location.href);
  address.protocol = 'ws:';
  const socket = new WebSocket(address);
  const early: string[] = [];
  socket.onopen = () => early.splice(0).forEach((text) => socket.send(text));
  socket.onmessage = (event: MessageEvent<string>) =>
    listener.message(JSON.parse(event.data) as ServiceMessage);
  socket.onclose = () => listener.closed();
  return (message) => {
    const text = JSON.stringify(message);
    if (socket.readyState === WebSocket.CONNECTING) early.push(text);
    else socket.send(text);
  };
}
