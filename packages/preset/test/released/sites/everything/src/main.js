import doc, { title, 'my-button' as button, answer } from './card.html' with { type: 'html' };

document.body.append(title, button, doc.title, answer);
