// Renders resources/icons/icon.svg into the formats that the three systems want. The results are
// committed, because electron-builder would otherwise download a converter.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { chromium } from '@playwright/test';
import { CHROMIUM_ARGUMENTS, findChromium } from '../test/e2e/support/chromium.ts';

const folder = path.join(import.meta.dirname, '..', 'resources', 'icons');
const LINUX_SIZES = [16, 32, 48, 64, 128, 256, 512];
const WINDOWS_SIZES = [16, 32, 48, 64, 128, 256];
const MAC_SIZES = { ic11: 32, ic12: 64, ic07: 128, ic08: 256, ic13: 256, ic09: 512, ic10: 1024 };

type Images = Map<number, Buffer>;

async function render(sizes: number[]): Promise<Images> {
  const browser = await chromium.launch({ executablePath: findChromium(), args: CHROMIUM_ARGUMENTS });
  const page = await browser.newPage();
  await page.setContent(`<body style="margin:0">${readFileSync(`${folder}/icon.svg`, 'utf8')}`);
  const images: Images = new Map();
  for (const size of new Set(sizes)) {
    await page.setViewportSize({ width: size, height: size });
    images.set(size, await page.screenshot({ omitBackground: true }));
  }
  await browser.close();
  return images;
}

function makeIco(images: Images): Buffer {
  const pngs = WINDOWS_SIZES.map((size) => images.get(size) as Buffer);
  const directory = Buffer.alloc(6 + 16 * pngs.length);
  directory.writeUInt16LE(1, 2);
  directory.writeUInt16LE(pngs.length, 4);
  let offset = directory.length;
  pngs.forEach((png, index) => {
    const entry = directory.subarray(6 + 16 * index);
    entry.fill(WINDOWS_SIZES[index] % 256, 0, 2);
    entry.writeUInt16LE(1, 4);
    entry.writeUInt16LE(32, 6);
    entry.writeUInt32LE(png.length, 8);
    entry.writeUInt32LE(offset, 12);
    offset += png.length;
  });
  return Buffer.concat([directory, ...pngs]);
}

function icnsChunk(type: string, body: Buffer): Buffer {
  const head = Buffer.alloc(8, type);
  head.writeUInt32BE(body.length + 8, 4);
  return Buffer.concat([head, body]);
}

function makeIcns(images: Images): Buffer {
  const chunks = Object.entries(MAC_SIZES).map(([type, size]) => icnsChunk(type, images.get(size) as Buffer));
  return icnsChunk('icns', Buffer.concat(chunks));
}

const images = await render([...LINUX_SIZES, ...WINDOWS_SIZES, ...Object.values(MAC_SIZES)]);
mkdirSync(`${folder}/png`, { recursive: true });
for (const size of LINUX_SIZES) writeFileSync(`${folder}/png/${size}x${size}.png`, images.get(size) as Buffer);
writeFileSync(`${folder}/icon.ico`, makeIco(images));
writeFileSync(`${folder}/icon.icns`, makeIcns(images));
