import { mount } from 'svelte';
import App from './App.svelte';
import { openChannel } from './state/channel.ts';
import { Workbench } from './state/workbench.svelte.ts';
import './theme.css';

mount(App, { target: document.body, props: { workbench: new Workbench(openChannel) } });
