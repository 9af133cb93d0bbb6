namespace Inventory.Models.ContinuousReview;

/// <summary>Which formula stands for the cost per time of a (Q,R) policy.</summary>
public enum CostModel
{
    /// <summary>The true long-run average, with any number of orders outstanding. It keeps S(R+Q) and Θ(R+Q).</summary>
    LongRun,

    /// <summary>The "exact" cost of Tziourtzioumis (2016), (2.2b) with (2.3). It drops S(R+Q) and Θ(R+Q).</summary>
    SingleOrder,

    /// <summary>Hadley and Whitin's cost (3.1). It also drops Θ(R), so a backlog counts as negative stock.</summary>
    HadleyWhitin,
}
