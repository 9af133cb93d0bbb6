namespace Inventory.Cells.Running;

/// <summary>All that a browser needs of one notebook.</summary>
/// <param name="Source">Its code, for the cells that a reader edits.</param>
/// <param name="WhatIfs">Its what-ifs, ready to run.</param>
/// <param name="Files">The content of each file that a parameter names by default, by its path.</param>
internal sealed record PageProgram(NotebookSource Source, CompiledCells WhatIfs, Dictionary<string, byte[]> Files)
{
    /// <summary>The files of the libraries that the what-ifs name, so that a page can load them beforehand.</summary>
    public string[] Libraries { get; init; } = [];
}

/// <summary>A notebook's code.</summary>
/// <param name="Cells">Each code cell as plain C#, by its number.</param>
/// <param name="Parameters">The number of the cell tagged "parameters".</param>
/// <param name="WhatIfs">The numbers of the cells that answer a change of the parameters.</param>
internal sealed record NotebookSource(Dictionary<int, string> Cells, int Parameters, int[] WhatIfs)
{
    public NotebookSource With(IReadOnlyDictionary<int, string> edits) => this with
    {
        Cells = Cells.ToDictionary(cell => cell.Key, cell => edits.GetValueOrDefault(cell.Key, cell.Value)),
    };
}

/// <summary>Some cells, compiled with what they need of the earlier ones.</summary>
/// <param name="Assemblies">One for each submission, in order; none if there are errors.</param>
/// <param name="ParameterTypes">The C# type of each parameter, by its name.</param>
/// <param name="HasStaticFields">Whether a run can leave something behind for the next.</param>
/// <param name="Errors">Why the cells do not compile.</param>
internal sealed record CompiledCells(
    byte[][] Assemblies, Dictionary<string, string> ParameterTypes, bool HasStaticFields, CompileError[] Errors)
{
    public static CompiledCells Failed(IEnumerable<CompileError> errors) => new([], [], false, [.. errors]);
}

/// <summary>An error at a line and column of a cell, both counted from 1.</summary>
internal sealed record CompileError(int Cell, int Line, int Column, string Message);
