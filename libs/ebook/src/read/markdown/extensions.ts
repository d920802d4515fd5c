import type { MarkdownIt, Token } from 'markdown-it';

const ALERT = /^\[!([A-Z])([A-Z-]+)\][+-]?(?: +(.*))?$/i;
const ATTRIBUTES = /^\{(?:[#.]|[\w-]+=)[^{}]*\}/;
const BLOCK_ID = / \^[a-z\d-]{4,20}$/;

/** Rewrites what GitHub, Obsidian and pandoc add to CommonMark, and would otherwise show as clutter. */
export function applyExtensions(tokens: Token[], markdown: MarkdownIt, captions: boolean): void {
  tokens.forEach(({ children }, index) => {
    if (!children?.length) return;
    const [first] = children;
    const alert = tokens[index - 2]?.type === 'blockquote_open' && ALERT.exec(first.content);
    if (alert) {
      const label = alert[3] ?? alert[1].toUpperCase() + alert[2].toLowerCase();
      first.type = 'rendered';
      first.content = `<strong>${markdown.utils.escapeHtml(label)}</strong></p><p>`;
    }
    if (tokens[index - 2]?.type === 'list_item_open' && first.type === 'text') {
      first.content = first.content.replace(/^\[([ xX])\] /, (_, mark) =>
        mark === ' ' ? '☐ ' : '☑ ',
      );
    }
    children.forEach((token, position) => {
      if (token.type === 'text' && token.content[0] === '{')
        takeAttributes(token, children[position - 1]);
    });
    const last = children[children.length - 1];
    if (last.type === 'text' && last.content.includes(' ^'))
      last.content = last.content.replace(BLOCK_ID, '');
    if (captions && tokens[index - 1].type === 'paragraph_open') addCaption(children, markdown);
  });
}

function takeAttributes(text: Token, owner: Token | undefined): void {
  const attributes = ATTRIBUTES.exec(text.content)?.[0];
  if (!attributes || !owner || !/^(?:image|link_close|code_inline)$/.test(owner.type)) return;
  text.content = text.content.slice(attributes.length);
  const id = /#([\w:.-]+)/.exec(attributes)?.[1];
  const width = /\bwidth="?([\d.]+(?:%|px)?)[" }]/.exec(attributes)?.[1];
  if (owner.type === 'image' && id) owner.attrSet('id', id);
  if (owner.type === 'image' && width) owner.attrSet('width', width);
}

/** Leanpub and pandoc print the words of a picture that stands alone under it. */
function addCaption(children: Token[], markdown: MarkdownIt): void {
  const [image, ...rest] = children;
  if (image.type !== 'image' || image.content === '') return;
  if (rest.some(({ type, content }) => type !== 'text' || content !== '')) return;
  const words = markdown.renderer.renderInline(image.children ?? [], markdown.options, {});
  image.meta = { caption: words };
}
