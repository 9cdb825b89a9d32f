export default {
  name: 'Handbook',
  description: 'A manual made of Markdown files.',
  // The folders of src/pages, with their headings, in the order of the sidebar.
  sections: { guide: 'Guide', reference: 'Reference' },
};
