namespace Inventory.Worker;

/// <summary>Finds the threads and tasks that a notebook leaves running. Only a kill can stop them.</summary>
internal sealed class BackgroundWork
{
    // The kernel's own threads need a moment to see that it is closed.
    private static readonly TimeSpan Grace = TimeSpan.FromSeconds(2);

    // Threads cannot be listed. But they inherit their starter's execution context, and report entering and leaving it.
    private static readonly AsyncLocal<BackgroundWork?> Owner = new(CountThread);

    private int threads;

    /// <summary>Takes in the rest of the calling async method, and all the work that it starts.</summary>
    public void FollowThisContext() => Owner.Value = this;

    public bool HasEnded() => SpinWait.SpinUntil(IsIdle, Grace);

    private static void CountThread(AsyncLocalValueChangedArgs<BackgroundWork?> change)
    {
        if (change.CurrentValue is { } entered)
        {
            Interlocked.Increment(ref entered.threads);
        }

        if (change.PreviousValue is { } left)
        {
            Interlocked.Decrement(ref left.threads);
        }
    }

    private bool IsIdle() => Volatile.Read(ref threads) == 0 && ThreadPool.PendingWorkItemCount == 0;
}
