<article class="teaser">
  $Picture
  <time class="label" datetime="$Date">$Date.Long</time>
  <h{$Level}><a href="$Link">$Title</a></h{$Level}>
  <p>$Content.FirstSentence</p>
</article>
