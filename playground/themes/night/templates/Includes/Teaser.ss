<% require themedCSS('teaser') %>
<article class="teaser">
  $Picture
  <div>
    <time class="label" datetime="$Date">$Date.Long</time>
    <h{$Level}><a href="$Link">$Title</a></h{$Level}>
    <p>$Content.FirstParagraph</p>
  </div>
</article>
