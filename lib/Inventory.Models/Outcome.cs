namespace Inventory.Models;

/// <summary>How a solver finished.</summary>
public enum Outcome
{
    /// <summary>The optimum lies inside the allowed region.</summary>
    Interior,

    /// <summary>The optimum lies on an edge of the allowed region, such as R = 0.</summary>
    AtBound,

    /// <summary>No policy meets the constraint.</summary>
    Infeasible,
}
