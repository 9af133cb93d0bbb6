namespace Inventory.Models.Estimation;

/// <summary>What is assumed about successive demands.</summary>
public enum DemandModel
{
    /// <summary>They are independent (chapter 4).</summary>
    Independent,

    /// <summary>They follow an AR(1) process (chapter 5).</summary>
    Autoregressive,
}
