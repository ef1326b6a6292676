export const toolNames = {
  reference: {
    title: { en: "Cell functions", ru: "Функции для ячеек" },
    purpose: { en: "Find a function and insert a working example.", ru: "Найти функцию и вставить готовый пример." },
  },
  selfTest: {
    title: { en: "Self-test", ru: "Самопроверка" },
    purpose: { en: "Check that everything calculates rightly here.", ru: "Убедиться, что здесь всё считается верно." },
  },
};
