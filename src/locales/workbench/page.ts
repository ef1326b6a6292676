export const outsideExcel = {
  explanation: {
    en: "This page is the Dopusk pane for Excel. It was opened outside Excel, or Excel could not reach Microsoft’s Office library on the internet.",
    ru: "Эта страница — панель Dopusk для Excel. Она открыта вне Excel, либо Excel не смог загрузить из интернета библиотеку Microsoft Office.",
  },
  link: { en: "Work in the browser instead", ru: "Работать в браузере" },
};
