name: Low Water
tagline: Notes from the part of the coast that comes and goes.
menu:
  - { label: Posts, href: / }
  - { label: Tags, href: /tags/ }
  - { label: About, href: /about/ }
