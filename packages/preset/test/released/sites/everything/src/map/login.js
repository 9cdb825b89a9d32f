console.log('beside the page');
