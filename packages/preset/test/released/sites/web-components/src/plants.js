const KEY = 'windowsill';
const DAY = 24 * 60 * 60 * 1000;

/** The number of the local calendar day. */
export const today = () => Math.floor((Date.now() - new Date().getTimezoneOffset() * 60_000) / DAY);

export const daysLeft = ({ watered, every }) => watered + every - today();

export const savePlants = (plants) => localStorage.setItem(KEY, JSON.stringify(plants));

export const loadPlants = () =>
  JSON.parse(localStorage.getItem(KEY)) ?? [
    { name: 'Basil', kind: 'sprout', every: 2, watered: today() - 2 },
    { name: 'Snake plant', kind: 'blades', every: 14, watered: today() - 5 },
    { name: 'Saguaro', kind: 'cactus', every: 21, watered: today() - 3 },
    { name: 'Mint', kind: 'sprout', every: 3, watered: today() - 2 },
    { name: 'Aloe', kind: 'blades', every: 10, watered: today() - 11 },
    { name: 'Old man cactus', kind: 'cactus', every: 18, watered: today() - 9 },
  ];
