'use strict';

/** Reads a reel: JSON, compressed and in Base64. */
function unpack(holder) {
  const bytes = Uint8Array.from(atob(holder.textContent), letter => letter.charCodeAt(0));
  return new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream('gzip'))).json();
}

/** Brings one run to life: its pictures, its timeline and its slider. Users' words are only ever set as text. */
function animate(run) {
  const part = selector => run.querySelector(selector);
  const holders = [...run.querySelectorAll('script')];
  const figures = [...run.querySelectorAll('figure')];
  const [scrubber, button, slider] = ['.time', '.play', '.slider input'].map(part);
  const reels = [];
  let reel, frame, time, wanted, request = 0;

  function draw(figure, track) {
    if (track.drawings.length > 1) {
      figure.innerHTML = track.drawings[frame];
      return;
    }
    const ends = track.cursor[frame];
    const line = figure.querySelector('.cursor')
      ?? figure.firstChild.appendChild(document.createElementNS(figure.firstChild.namespaceURI, 'line'));
    line.setAttribute('class', ends && ends[1] === ends[3] ? 'cursor dot' : 'cursor');
    line.setAttribute('visibility', ends ? 'visible' : 'hidden');
    ['x1', 'y1', 'x2', 'y2'].forEach((name, i) => line.setAttribute(name, ends ? ends[i] : 0));
  }

  function seek(to) {
    time = Math.min(to, reel.times.at(-1));
    scrubber.value = time;
    const distances = reel.times.map(each => Math.abs(each - time));
    const nearest = distances.indexOf(Math.min(...distances));
    if (nearest !== frame) {
      frame = nearest;
      figures.forEach((figure, i) => draw(figure, reel.tracks[i]));
      const here = reel.marks.filter(mark => mark.frame === frame).map(mark => mark.words);
      part('.clock').textContent = [reel.clocks[frame], ...here].join(' · ');
    }
  }

  function pause() {
    cancelAnimationFrame(request);
    request = 0;
    button.textContent = 'Play';
  }

  function play() {
    let last;
    const step = now => {
      seek(time + (now - (last ?? now)) / 1000 * (reel.times.at(-1) - reel.times[0]) / reel.seconds);
      last = now;
      if (time < reel.times.at(-1)) {
        request = requestAnimationFrame(step);
      } else {
        pause();
      }
    };
    seek(time < reel.times.at(-1) ? time : reel.times[0]);
    button.textContent = 'Pause';
    request = requestAnimationFrame(step);
  }

  function tick(mark) {
    const at = reel.times[mark.frame];
    const node = Object.assign(document.createElement('button'), {
      title: `${mark.words}, ${reel.clocks[mark.frame]}`,
      onclick: () => { pause(); seek(at); },
    });
    node.style.color = mark.color;
    node.style.left = `${100 * (at - reel.times[0]) / (reel.times.at(-1) - reel.times[0])}%`;
    return node;
  }

  async function choose(index) {
    wanted = index;
    const chosen = await (reels[index] ??= unpack(holders[index]));
    if (index !== wanted) {
      return;
    }
    reel = chosen;
    frame = -1;
    figures.forEach((figure, i) => { figure.innerHTML = reel.tracks[i].drawings[0]; });
    part('.caution').textContent = reel.caution;
    part('.findings').replaceChildren(
      ...reel.findings.map(textContent => Object.assign(document.createElement('li'), { textContent })));
    part('.marks').replaceChildren(...reel.marks.map(tick));
    Object.assign(scrubber, { min: reel.times[0], max: reel.times.at(-1) });
    seek(time ?? reel.times[reel.start]);
    if (slider) {
      part('.slider output').textContent = holders[index].dataset.value;
    }
    run.querySelectorAll('[hidden]').forEach(control => { control.hidden = false; });
  }

  button.onclick = () => (request ? pause() : play());
  scrubber.oninput = () => { pause(); seek(scrubber.valueAsNumber); };
  // A browser's own step is a hundredth of the range, which would pass over switches.
  scrubber.onkeydown = event => {
    const by = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
    if (by) {
      event.preventDefault();
      pause();
      seek(reel.times[frame + by] ?? time);
    }
  };
  if (slider) {
    Object.assign(slider, { max: holders.length - 1, value: run.dataset.own });
    slider.oninput = () => choose(slider.valueAsNumber);
  }
  choose(Number(run.dataset.own));
}

document.querySelectorAll('.player').forEach(player => animate(player.parentElement));
