namespace Inventory.Models.Planning;

/// <summary>How one period's demand bears on the next.</summary>
internal enum Dynamics
{
    Independent,
    Autocorrelated,
    Drifting,
}
