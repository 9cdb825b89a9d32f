# Defaults for every page in this folder.
layout: post
