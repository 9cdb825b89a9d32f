import './elements/plant-shelf.js';

const shelf = document.querySelector('plant-shelf');

document.querySelector('#add').addEventListener('click', async () => {
  // The dialog is one file, with its markup, style and script, and loads when it is first needed.
  const { askForPlant } = await import('./elements/plant-dialog.html', { with: { type: 'html' } });
  const plant = await askForPlant();
  if (plant) shelf.add(plant);
});
