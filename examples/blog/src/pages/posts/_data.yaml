# Defaults for every page in this folder.
layout: post
section: Posts
tags: []
