- slug: tomato-lentils
  title: Tomato lentils
  minutes: 30
  serves: 4
  ingredients:
    - { amount: 300, unit: g, name: red lentils }
    - { amount: 400, unit: g, name: tinned tomatoes }
    - { amount: 900, unit: ml, name: water }
    - { amount: 2, unit: tsp, name: cumin seeds }
    - { amount: 2, unit: tbsp, name: butter }
  steps:
    - Rinse the lentils, and simmer them in the water for 15 minutes.
    - Add the tomatoes and some salt, and cook until thick.
    - Fry the cumin in the butter until it smells nutty, and pour it over.

- slug: lemon-spaghetti
  title: Lemon spaghetti
  minutes: 15
  serves: 2
  ingredients:
    - { amount: 200, unit: g, name: spaghetti }
    - { amount: 3, unit: tbsp, name: lemon juice }
    - { amount: 40, unit: g, name: butter }
    - { amount: 50, unit: g, name: grated parmesan }
  steps:
    - Boil the spaghetti in salted water, and keep a cup of the water.
    - Melt the butter with the lemon juice and half of that cup.
    - Toss in the pasta and cheese, off the heat, until glossy.

- slug: miso-mushrooms
  title: Miso mushrooms on rice
  minutes: 25
  serves: 2
  ingredients:
    - { amount: 150, unit: g, name: rice }
    - { amount: 400, unit: g, name: mushrooms }
    - { amount: 1, unit: tbsp, name: white miso }
    - { amount: 30, unit: g, name: butter }
  steps:
    - Put the rice on to cook.
    - Tear the mushrooms, and brown them in a hot, dry pan.
    - Stir in the miso, the butter and a splash of water. Spoon over the rice.

- slug: roast-squash
  title: Roast squash with feta
  minutes: 45
  serves: 4
  ingredients:
    - { amount: 1, unit: kg, name: squash }
    - { amount: 200, unit: g, name: feta }
    - { amount: 3, unit: tbsp, name: olive oil }
    - { amount: 1, unit: tbsp, name: honey }
  steps:
    - Cut the squash into wedges, and turn them in the oil.
    - Roast at 220 °C for 30 minutes.
    - Crumble the feta over, drizzle with the honey, and roast for 5 more.
