// Tells the Teach page's form, which is Streamlit's, what it needs from the desk.

export default function mount(_, { desk, tell }, { largestGraph }) {
  const { graph } = desk.workspace;
  tell({ built: desk.kept.built, ...(graph.vertices.length <= largestGraph && { graph }) });
}
