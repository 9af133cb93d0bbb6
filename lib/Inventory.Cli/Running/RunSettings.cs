namespace Inventory.Cli.Running;

/// <summary>How notebooks are run.</summary>
/// <param name="CellLimit">The longest that one cell may run.</param>
/// <param name="Jobs">How many notebooks run at once.</param>
/// <param name="Isolate">Whether each notebook gets a process of its own.</param>
internal sealed record RunSettings(TimeSpan CellLimit, int Jobs = 1, bool Isolate = false);
