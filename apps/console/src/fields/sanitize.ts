import DOMPurify from 'dompurify';

const TAGS =
  'a b blockquote br code div em h1 h2 h3 h4 h5 h6 hr i img li ol p pre s span strong sub sup table tbody td tfoot th thead tr u ul';

DOMPurify.addHook('afterSanitizeAttributes', (element) => {
  if (element.tagName === 'A') {
    element.setAttribute('target', '_blank');
    element.setAttribute('rel', 'noopener noreferrer');
  }
  if (element.tagName !== 'IMG') return;
  // An image from a URL would tell its host who reads the record, or call our own API as the reader.
  if (!element.getAttribute('src')?.startsWith('data:image/')) element.removeAttribute('src');
  element.setAttribute('alt', element.getAttribute('alt') ?? '');
});

/** Only formatting is kept: no script, style, form, frame, id or class. */
export const sanitize = (html: string): string =>
  DOMPurify.sanitize(html, {
    ALLOWED_TAGS: TAGS.split(' '),
    ALLOWED_ATTR: ['href', 'src', 'alt', 'title', 'colspan', 'rowspan'],
    ALLOW_DATA_ATTR: false,
    ALLOW_ARIA_ATTR: false,
  });
