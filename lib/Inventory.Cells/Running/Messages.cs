namespace Inventory.Cells.Running;

/// <summary>What a page asks for.</summary>
/// <param name="Values">The text of each parameter that is not to have its default.</param>
/// <param name="Edits">The source of each changed cell, by its number.</param>
/// <param name="Cells">The cells to show; null for the what-ifs.</param>
internal sealed record Request(Dictionary<string, string> Values, Dictionary<int, string> Edits, int[]? Cells = null);

/// <summary>A reader's file, given to a parameter.</summary>
internal sealed record Upload(string Parameter, string Name, byte[] Bytes);

/// <summary>What a page gets back.</summary>
/// <param name="Cells">Each cell that was asked for and began to run, in order.</param>
/// <param name="Error">What stopped the run; null if nothing did.</param>
/// <param name="Diagnostics">Why the cells do not compile.</param>
internal sealed record Answer(IReadOnlyList<ShownCell> Cells, RunError? Error, CompileError[] Diagnostics);

internal sealed record ShownCell(int Cell, List<ShownOutput> Outputs);

/// <summary>One output. Only a table has a CSV text.</summary>
internal sealed record ShownOutput(string Html, string? Csv = null);

/// <summary>An exception in a cell, or a parameter's value that cannot be read.</summary>
internal sealed record RunError(int Cell, string Message, string? Parameter = null);
