// mojo's channels. Each keeps its own time, so that it behaves alike before the first gesture, when the browser
// allows no sound, and after it, when what is under way joins in at the right place.
const CHANNELS = 33;
// A file up to this size is decoded before Main. A larger one, as music is, waits until the game wants it.
const SMALL_BYTES = 512 * 1024;

const decoder = new OfflineAudioContext(2, 1, 48000);
const sounds = new Map();
const voices = Array.from({ length: CHANNELS }, () => ({ volume: 1, pan: 0, rate: 1 }));
let output = null;
let suspended = false;
let rehearsed = 0;

const now = () => (page.isRehearsal ? rehearsed : performance.now() / 1000);
const clamp = (value, low, high) => Math.max(low, Math.min(high, value)) || 0;
// It gives null if the browser cannot.
const decode = (bytes) => decoder.decodeAudioData(bytes.slice().buffer).catch(() => null);

async function prepare([name, bytes]) {
  const isSmall = bytes.length <= SMALL_BYTES;
  const buffer = isSmall ? await decode(bytes) : null;
  if (buffer || !isSmall) sounds.set(name, { bytes, buffer });
}

page.prepare.push(() => Promise.all(page.dataThatStarts(/^(RIFF.{4}WAVE|OggS|ID3|\xff[\xe2-\xfb])/s).map(prepare)));

// Brings a voice's position up to the present.
function settle(voice) {
  const { buffer, since } = voice;
  voice.since = now();
  if (!voice.sound || !buffer) return;
  if (!voice.paused && !suspended) voice.position += (voice.since - since) * voice.rate;
  if (voice.loop) voice.position %= buffer.duration;
  else if (voice.position >= buffer.duration) voice.sound = null;
}

// Mono keeps its power as it moves; stereo only loses its far side.
function tune({ source, gains, volume, pan, rate }) {
  if (!source) return;
  source.playbackRate.value = rate;
  [1 - pan, 1 + pan].forEach((share, side) => {
    gains[side].gain.value = volume * (source.buffer.numberOfChannels > 1 ? Math.min(1, share) : Math.sqrt(share / 2));
  });
}

function sound(voice) {
  const { buffer, loop } = voice;
  const source = new AudioBufferSourceNode(output, { buffer, loop });
  const stereo = source.connect(new GainNode(output, { channelCount: 2, channelCountMode: "explicit" }));
  const sides = stereo.connect(output.createChannelSplitter(2));
  const merger = output.createChannelMerger(2);
  const gains = [0, 1].map((side) => sides.connect(output.createGain(), side));
  for (const side of [0, 1]) gains[side].connect(merger, 0, side);
  merger.connect(output.destination);
  source.onended = () => merger.disconnect();
  tune(Object.assign(voice, { source, gains }));
  source.start(0, voice.position);
}

// Changes what a voice plays, or whether, and has the speakers follow.
function change(voice, changes) {
  settle(voice);
  Object.assign(voice, changes);
  voice.source?.stop();
  voice.source = null;
  if (output?.state === "running" && voice.sound && voice.buffer && !voice.paused && !suspended) sound(voice);
}

function adjust(voice, changes) {
  settle(voice);
  tune(Object.assign(voice, changes));
}

function setSuspended(suspend) {
  voices.forEach(settle);
  suspended = suspend;
  for (const voice of voices) change(voice);
}

function wake() {
  if (page.isRehearsal || page.ended) return;
  output ??= new AudioContext();
  output.onstatechange = () => setSuspended(suspended);
  output.resume();
}

for (const gesture of ["keydown", "mousedown", "touchend"]) addEventListener(gesture, wake, true);
page.onEnd.push(() => setSuspended(true));

page.imports.DecodedSounds = {
  load(name) {
    const found = sounds.get(name);
    if (found && !found.buffer && !found.kept) {
      found.kept = decode(found.bytes);
      found.kept.then((buffer) => Object.assign(found, { buffer }));
    }
    return !!found;
  },
  play(name, channel, loop) {
    const found = sounds.get(name);
    if (!found) return false;
    const voice = voices[channel];
    change(voice, { sound: found, buffer: found.buffer, loop: !!loop, position: 0, paused: false });
    if (!found.buffer) {
      // Only the voice holds decoded music, so its memory is free again afterwards.
      (found.kept ?? decode(found.bytes)).then((buffer) => {
        if (voice.sound === found && !voice.buffer) change(voice, { sound: buffer && found, buffer });
      });
    }
    return true;
  },
};

page.imports.Channels = {
  start: () => navigator.userActivation?.hasBeenActive && wake(),
  stop: (channel) => change(voices[channel], { sound: null, buffer: null }),
  seek: (channel, seconds) => change(voices[channel], { position: Math.max(0, seconds) }),
  setPaused: (channel, paused) => voices[channel].paused !== !!paused && change(voices[channel], { paused: !!paused }),
  state(channel) {
    const voice = voices[channel];
    settle(voice);
    return voice.sound ? 1 + voice.paused : 0;
  },
  setVolume: (channel, volume) => adjust(voices[channel], { volume: clamp(volume, 0, 1) }),
  setPan: (channel, pan) => adjust(voices[channel], { pan: clamp(pan, -1, 1) }),
  setRate: (channel, rate) => adjust(voices[channel], { rate: clamp(rate, 0, 256) }),
  setSuspended: (suspend) => setSuspended(!!suspend),
  rehearse(seconds) {
    rehearsed += seconds;
  },
};
