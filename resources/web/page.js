for (const player of document.querySelectorAll(".player")) {
  const section = player.closest("section");
  const figure = player.closest("figure");
  const slider = player.querySelector("input");
  const button = player.querySelector("button");
  let timer = null;

  const show = () => {
    const frame = slider.valueAsNumber;
    for (const picture of figure.querySelectorAll("[data-frames]")) {
      picture.hidden = !JSON.parse(picture.dataset.frames).includes(frame);
    }
    for (const number of section.querySelectorAll("[data-values]")) {
      number.textContent = number.dataset.values.split("|")[frame];
    }
    slider.setAttribute("aria-valuetext", player.nextElementSibling.textContent);
  };
  const pause = () => {
    clearInterval(timer);
    timer = null;
    button.textContent = "Play";
  };
  const advance = () => {
    slider.stepUp();
    show();
    if (slider.value === slider.max) pause();
  };

  slider.addEventListener("input", () => {
    pause();
    show();
  });
  button.addEventListener("click", () => {
    if (timer !== null) return pause();
    if (slider.value === slider.max) slider.value = 0;
    show();
    button.textContent = "Pause";
    timer = setInterval(advance, 450);
  });
  player.hidden = false;
  show();
}
