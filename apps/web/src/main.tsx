import { render } from 'preact';
import { App } from './app';

// A file that misses its drop zone would otherwise replace the page, and all that was typed.
for (const type of ['dragover', 'drop'] as const) {
  addEventListener(type, (event) => {
    if (event.dataTransfer?.types.includes('Files')) event.preventDefault();
  });
}

render(<App />, document.getElementById('app')!);
