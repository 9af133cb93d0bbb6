namespace Inventory.Models.ContinuousReview;

/// <summary>
/// Formulas for the mean stock on hand under (Q,R), as chapter 1 of Tziourtzioumis (2016) lists them.
/// </summary>
public enum StockFormula
{
    /// <summary>The true mean (1.17).</summary>
    Exact,

    /// <summary>The mean net stock, Q/2 + R − μ (1.12).</summary>
    HadleyWhitin,

    /// <summary>Adds S(R)/2 (1.13).</summary>
    Love,

    /// <summary>Adds μS(R)/(2Q) (1.14).</summary>
    Wagner,

    /// <summary>Adds (R − μ)²/(2Q) (1.15), which suits only R below μ.</summary>
    LauLau,

    /// <summary>Adds S(R)²/(2Q): (1.16) with its missing terms restored.</summary>
    Yano,
}
