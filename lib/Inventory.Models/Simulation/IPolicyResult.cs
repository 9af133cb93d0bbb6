namespace Inventory.Models.Simulation;

/// <summary>What every model says about a policy.</summary>
public interface IPolicyResult
{
    /// <summary>The rule, ready to evaluate or simulate.</summary>
    Policy Policy { get; }

    /// <summary>Per time.</summary>
    double Cost { get; }

    /// <summary>How the search finished.</summary>
    Outcome Outcome { get; }

    /// <summary>Where the result is approximate, at a bound or absurd, in words; else empty.</summary>
    string Note { get; }
}
