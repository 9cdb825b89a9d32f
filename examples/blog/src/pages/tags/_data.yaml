section: Tags
