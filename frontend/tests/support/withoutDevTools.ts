// Where these exist, React's development build describes every element and render to the browser's developer tools.
// Nobody reads that here, and it costs more than the rendering. React looks for them once, as it loads.
delete console.createTask;
delete console.timeStamp;
