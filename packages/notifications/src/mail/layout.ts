export type Block =
  | { readonly kind: 'greeting' | 'line'; readonly text: string }
  | { readonly kind: 'action'; readonly text: string; readonly url: string };

// Inline, since many mail programs drop style sheets.
const PAGE = 'max-width:560px;margin:0 auto;padding:24px;font:16px/1.5 system-ui,sans-serif;color:#1f2937';
const BUTTON =
  'display:inline-block;padding:10px 20px;border-radius:6px;background:#1f2937;color:#fff;text-decoration:none';

export function layOut(blocks: readonly Block[]): { text: string; html: string } {
  const text = blocks.map((block) => (block.kind === 'action' ? `${block.text}: ${block.url}` : block.text));
  const body = `<div style="${PAGE}">\n${blocks.map(toHtml).join('\n')}\n</div>`;
  return {
    text: `${text.join('\n\n')}\n`,
    html: `<!doctype html>\n<html><head><meta name="viewport" content="width=device-width"></head><body>${body}</body></html>\n`,
  };
}

function toHtml(block: Block): string {
  const text = escape(block.text).replace(/\r\n?|\n/g, '<br>');
  if (block.kind === 'action') return `<p><a href="${escape(block.url)}" style="${BUTTON}">${text}</a></p>`;
  return block.kind === 'greeting' ? `<h1 style="font-size:20px">${text}</h1>` : `<p>${text}</p>`;
}

function escape(text: string): string {
  return text.replace(/[&<>"']/g, (sign) => `&#${sign.charCodeAt(0)};`);
}
