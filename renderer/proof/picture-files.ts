/** A picture as an SVG or PNG file, in the colours of the present theme. */
import { create } from 'd3';
import { CARD } from './card.ts';
import type { Colour, Picture } from './picture.ts';

export type PictureFormat = 'svg' | 'png';

type Palette = (colour: Colour) => string;

/** What a browser's canvas can hold, in pixels. */
const CANVAS = { side: 16_384, area: 64_000_000 };
const DOWNLOAD_MS = 60_000;

/** Hands the file to the browser's downloads, or to the desktop's save dialog. Rejects with a message fit to show. */
export async function savePicture(picture: Picture, format: PictureFormat, name: string): Promise<void> {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(
    format === 'svg' ? svgOf(picture, palette()) : await pngOf(picture, palette()),
  );
  link.download = `${name}.${format}`;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), DOWNLOAD_MS);
}

function palette(): Palette {
  const known: Partial<Record<Colour, string>> = {};
  const resolve = (colour: Colour): string => {
    const probe = document.body.appendChild(document.createElement('span'));
    probe.style.color = `var(--${colour})`;
    const { color } = getComputedStyle(probe);
    probe.remove();
    return color;
  };
  return (colour) => (known[colour] ??= resolve(colour));
}

/** It is built as a document and then serialised, so that no formula can become markup. */
function svgOf({ x, y, width, height, figures }: Picture, paint: Palette): Blob {
  const svg = create('svg')
    .attr('viewBox', [x, y, width, height].join(' '))
    .attr('width', width)
    .attr('height', height)
    .attr('font-family', "'DejaVu Sans Mono', Menlo, Consolas, monospace")
    .attr('font-size', 12);
  svg.append('path').attr('d', `M${x} ${y}h${width}v${height}H${x}z`).attr('fill', paint('canvas'));
  for (const figure of figures) {
    const element = svg.append(figure.kind).attr('fill', figure.fill ? paint(figure.fill) : 'none');
    if (figure.kind === 'path') element.attr('d', figure.data).attr('stroke', paint(figure.stroke));
    else
      element
        .attr('x', figure.x.toFixed(1))
        .attr('y', figure.y)
        // The reader may have another font, which must keep inside the cards too.
        .attr('textLength', (figure.text.length * CARD.character).toFixed(1))
        .text(figure.text.replace(/\p{Cc}/gu, '\uFFFD'));
  }
  return new Blob([new XMLSerializer().serializeToString(svg.node() as Node)], { type: 'image/svg+xml' });
}

async function pngOf({ x, y, width, height, figures }: Picture, paint: Palette): Promise<Blob> {
  const scale = Math.min(2, CANVAS.side / Math.max(width, height), Math.sqrt(CANVAS.area / (width * height)));
  if (scale < 1) throw new Error('The tree is too large for a PNG. Fold some of it, or save it as SVG.');
  const font = `12px ${getComputedStyle(document.body).getPropertyValue('--mono')}`;
  await document.fonts.load(font);
  const canvas = new OffscreenCanvas(Math.floor(width * scale), Math.floor(height * scale));
  const context = canvas.getContext('2d');
  if (!context) throw new Error('There is not enough memory to draw the tree.');
  context.scale(scale, scale);
  context.translate(-x, -y);
  context.font = font;
  context.fillStyle = paint('canvas');
  context.fillRect(x, y, width, height);
  for (const figure of figures) {
    if (figure.fill) context.fillStyle = paint(figure.fill);
    if (figure.kind === 'text') context.fillText(figure.text, figure.x, figure.y);
    else {
      const path = new Path2D(figure.data);
      if (figure.fill) context.fill(path);
      context.strokeStyle = paint(figure.stroke);
      context.stroke(path);
    }
  }
  return canvas.convertToBlob();
}
